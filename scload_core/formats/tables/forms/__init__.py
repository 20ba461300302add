"""From a table's rows to the model: one module a form."""
