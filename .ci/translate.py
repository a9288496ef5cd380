"""`make translations`: bring the .ts files in step with the source, and compile them."""

from __future__ import annotations

import ast
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from throwaway import ROOT

CATALOGUES = sorted((ROOT / "resources" / "i18n").glob("*.ts"))


def source_texts() -> list[str]:
    """Every text passed to tr(), in the order of the source."""
    texts = []
    for path in sorted((ROOT / "ui").rglob("*.py")):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text("utf-8")))
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
        ]
        calls.sort(key=lambda call: (call.lineno, call.col_offset))
        texts += [ast.literal_eval(call.args[0]) for call in calls]
    return list(dict.fromkeys(texts))


def translations(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message")
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def write(path: Path, known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=path.stem.split("_", 1)[1])
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Soldner"
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', "utf-8")


if __name__ == "__main__":
    for catalogue in CATALOGUES:
        write(catalogue, translations(catalogue))
        lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
        subprocess.run([lrelease, str(catalogue)], check=True)
