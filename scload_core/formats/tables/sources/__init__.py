"""From a file's bytes to sheets of trimmed text, whatever the file's format."""
