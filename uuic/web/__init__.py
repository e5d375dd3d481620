"""The one entry point that the website calls, at build time and in its worker."""
