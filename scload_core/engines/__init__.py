"""The searches for short routes. They see arrays (`job.Job`), never the model."""
