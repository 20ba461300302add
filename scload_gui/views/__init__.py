"""The tabs and panels that show and edit the document."""
