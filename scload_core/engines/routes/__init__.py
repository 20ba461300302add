"""The searches for short routes by bay. They see arrays, never the model."""
