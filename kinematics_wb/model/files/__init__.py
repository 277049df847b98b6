"""Text, JSON and tables, read as people save them and written without loss. Every file goes through here."""
