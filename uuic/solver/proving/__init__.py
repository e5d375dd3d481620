"""Write down why an answer is right, as a file that `uuic.proof` can check."""
