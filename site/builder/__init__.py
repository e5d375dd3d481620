"""What turns the manual into a site that computes."""
