"""Small widgets that the window's panels share."""
