"""Readers and writers of problems. Python, the command line and the page all come through `reading`."""
