"""JSON in and JSON out: what the page, or any other program, can ask. docs/python.md lists it."""
