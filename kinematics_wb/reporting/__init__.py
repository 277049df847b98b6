"""Results as JSON, text, tables, plots and HTML, in millimetres, degrees and seconds."""
