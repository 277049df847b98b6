"""These tests run inside FreeCAD, without a screen."""

import FreeCAD
import pytest


@pytest.fixture(autouse=True)
def close_documents():
    """Close the documents that a test has opened; those of fixtures with a wider scope stay."""
    before = set(FreeCAD.listDocuments())
    yield
    for name in set(FreeCAD.listDocuments()) - before:
        if name in FreeCAD.listDocuments():
            FreeCAD.closeDocument(name)
