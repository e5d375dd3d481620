"""Pictures, HTML and exports. Users' names are escaped here, once for each target language."""
