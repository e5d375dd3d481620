"""Cells: delimited text, Markdown, LaTeX and workbooks."""
