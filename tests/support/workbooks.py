"""Writes small workbooks and zipped maps, part by part."""

import zipfile

TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def pack(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path.name


def relationships(targets, types=TYPES):
    items = (f'<Relationship Id="r{i}" Type="{types}/{kind}" Target="{to}"/>' for i, (kind, to) in enumerate(targets))
    return f"<Relationships>{''.join(items)}</Relationships>"


def xlsx_row(*cells, attributes=""):
    """A cell is its text, or else its own XML."""
    cells = (cell if cell.startswith("<") else f'<c t="inlineStr"><is><t>{cell}</t></is></c>' for cell in cells)
    return f"<row {attributes}>{''.join(cells)}</row>"


def xlsx_sheet(rows, merged=()):
    ranges = "".join(f'<mergeCell ref="{ref}"/>' for ref in merged)
    return f"<worksheet><sheetData>{rows}</sheetData><mergeCells>{ranges}</mergeCells></worksheet>"


def xlsx(*sheets, states=None, strings="", settings=""):
    listed = "".join(f'<sheet name="S{i + 1}" state="{state}" r:id="r{i}"/>'
                     for i, state in enumerate(states or ["visible"] * len(sheets)))
    parts = {f"worksheets/sheet{i}.xml": sheet for i, sheet in enumerate(sheets)}
    return {
        "_rels/.rels": relationships([("officeDocument", "xl/workbook.xml")]),
        "xl/workbook.xml": f"<workbook><sheets>{listed}</sheets>{settings}</workbook>",
        "xl/_rels/workbook.xml.rels":
            relationships([("worksheet", name) for name in parts] + [("sharedStrings", "sharedStrings.xml")]),
        "xl/sharedStrings.xml": f"<sst>{strings}</sst>",
    } | {"xl/" + name: sheet for name, sheet in parts.items()}


def ods_cell(text, attributes=""):
    return f"<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>"


def ods_row(*cells, attributes=""):
    cells = (cell if cell.startswith("<") else ods_cell(cell) for cell in cells)
    return f"<table:table-row {attributes}>{''.join(cells)}</table:table-row>"


def ods(*sheets, states=None):
    styles = "".join(f'<style:style style:name="{name}"><style:table-properties table:display="{shown}"/></style:style>'
                     for name, shown in (("hidden", "false"), ("visible", "true")))
    tables = "".join(f'<table:table table:name="S{i + 1}" table:style-name="{state}">{rows}</table:table>'
                     for i, (rows, state) in enumerate(zip(sheets, states or ["visible"] * len(sheets))))
    return {"content.xml": f"<office:document-content>{styles}{tables}</office:document-content>"}
