"""Use cases shared by the pages and the commands."""
