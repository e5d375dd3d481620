"""What the search works on: networks, their parts, and the way back to named messages."""
