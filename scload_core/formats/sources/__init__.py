"""The file formats of tables. Each turns a file into sheets of trimmed text."""
