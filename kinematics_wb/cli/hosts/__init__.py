"""Finding or setting up a FreeCAD, and calling our code inside it. Only the standard library is used here."""
