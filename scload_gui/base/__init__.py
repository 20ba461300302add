"""What every part of the window uses: the document, background work, theme and language."""
