"""Drawing the yard and its routes, for the editor, the route view and the sheets."""
