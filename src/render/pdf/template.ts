/**
 * The Typst program that sets a document. It reads the document as JSON, so no text of the user's is ever parsed as
 * Typst. It imports no package and opens no file, and its typefaces are among those inside the engine.
 */
export const TYPEFACE = "Libertinus Serif";

export const TEMPLATE = `
#let doc = json(bytes(sys.inputs.document))
#let (navy, muted, faint) = (rgb("#1f4473"), rgb("#4a5563"), rgb("#c9ced6"))
#let given(item, name) = item.at(name, default: none)
#let place-of(id) = label("chapter:" + id)

#set document(title: doc.title, date: none)
#set text(font: "${TYPEFACE}", size: 10.5pt, lang: "en", region: "US", hyphenate: false, ligatures: false)
#set par(leading: 0.55em, spacing: 0.9em)
#set page(paper: "us-letter", margin: (x: 0.7in, top: 0.85in, bottom: 0.75in))
// Headings make the bookmarks. What the reader sees of them is set apart.
#show heading: none

#let said(runs) = if type(runs) == str { runs } else {
  for run in runs {
    if type(run) == str { run; continue }
    let body = if "code" in run { text(font: "DejaVu Sans Mono", size: 0.8em, run.text) } else { run.text }
    for (name, style) in (bold: strong, italic: emph, underline: underline, strike: strike) {
      if given(run, name) == true { body = style(body) }
    }
    if "chapter" in run { link(place-of(run.chapter), body) } else if "url" in run { link(run.url, body) } else { body }
  }
}

#let figures(t, size) = block(breakable: not t.whole, width: 100%, spacing: 1em, {
  set text(size: size)
  set par(leading: 0.4em)
  let count = t.widths.len()
  let head = ()
  if "caption" in t { head.push(table.cell(colspan: count, align: left, inset: (x: 0pt, y: 0.4em), text(size: 1.08em, fill: navy, strong(t.caption)))) }
  head.push(table.hline(stroke: 0.8pt))
  if "numbers" in t { head += t.numbers.map(number => table.cell(inset: (top: 0.45em, bottom: 0.1em), number)) }
  head += t.titles.zip(t.formulas).map(((title, formula)) => table.cell(align: bottom, inset: (y: 0.4em), {
    strong(title)
    if formula != "" { linebreak(); formula }
  }))
  head.push(table.hline(stroke: 0.4pt))
  let body = for row in t.rows {
    if row.total { (table.hline(stroke: 0.3pt + faint),) + row.cells.map(cell => strong(said(cell))) } else { row.cells.map(said) }
  }
  table(
    columns: t.widths.map(share => share * 100%),
    align: t.left.map(is-left => if is-left { left } else { right }),
    // Words keep clear of the figures on their left.
    inset: (x, _) => (left: if x > 0 and t.left.at(x) and not t.left.at(x - 1) { 1em } else { 0.35em }, right: 0.35em, y: 0.3em),
    stroke: none,
    table.header(..head),
    ..if body == none { () } else { body },
    table.hline(stroke: 0.8pt),
  )
  for line in t.legend { block(above: 0.6em, line) }
})

#let set-all(elements, scale) = for e in elements {
  if e.kind == "heading" {
    let (size, above) = ((1.15em, 1.3em), (1em, 1.1em)).at(calc.min(e.level, 2) - 1)
    block(sticky: true, above: above, below: 0.6em, text(size: size, fill: navy, strong(said(e.text))))
  } else if e.kind == "paragraph" {
    block(sticky: given(e, "leads") == true, par(said(e.text)))
  } else if e.kind == "list" {
    block(grid(columns: (if e.items.all(item => item.marker == "•") { 1.2em } else { 2.5em }, 1fr), row-gutter: 0.6em, ..for item in e.items { (item.marker, set-all(item.content, scale)) }))
  } else if e.kind == "tables" {
    for row in e.rows {
      let set-tables = row.tables.map(t => figures(t, 8.8pt * scale))
      let whole = row.tables.all(t => t.whole)
      if row.across == 1 { set-tables.first() } else {
        block(spacing: 1em, breakable: not whole, grid(columns: (1fr,) * row.across, column-gutter: 14pt, ..set-tables))
      }
    }
  } else if e.kind == "pictures" {
    let picture(p) = grid.cell(colspan: if p.wide { 2 } else { 1 }, breakable: false, image(bytes(p.svg), format: "svg", width: 100%))
    block(spacing: 1em, grid(columns: (3.45in * scale * scale,) * 2, gutter: 10pt, ..e.pictures.map(picture)))
  } else if e.kind == "small" {
    set text(size: 8.8pt * scale)
    set par(leading: 0.45em, spacing: 0.85em)
    if "columns" in e { columns(e.columns, gutter: 14pt, set-all(e.content, scale)) } else { set-all(e.content, scale) }
  }
}

#let running(left-text, right-text) = text(size: 8pt, fill: muted, grid(
  columns: (1fr, auto), column-gutter: 2em, left-text, align(right, right-text),
))
#let page-number = context "Page " + str(here().page()) + " of " + str(counter(page).final().first())

#if "cover" in doc {
  page({
    v(1.7in)
    line(length: 100%, stroke: 2pt + navy)
    block(above: 24pt, below: 40pt, text(size: 25pt, fill: navy, par(leading: 0.45em, strong(doc.title))))
    set text(size: 12.5pt)
    grid(columns: (2.2in, 1fr), row-gutter: 18pt, align: bottom, ..for fact in doc.cover {
      (text(fill: muted, fact.title), fact.at("text", default: box(width: 3.6in, height: 16pt, stroke: (bottom: 0.5pt))))
    })
  })
}

#set page(footer: running(doc.running, page-number))

#if "cover" in doc {
  page(header: running("Contents", ""), {
    heading(level: 1, "Contents")
    block(below: 12pt, text(size: 16pt, fill: navy, strong("Contents")))
    set text(size: 9.5pt)
    for chapter in doc.chapters {
      let to = place-of(chapter.id)
      if "section" in chapter { block(sticky: true, above: 1.1em, below: 0.55em, strong(chapter.section)) }
      let number = context str(locate(to).page())
      let entry = chapter.title + " " + box(width: 1fr, repeat(gap: 0.2em, text(fill: muted, "."))) + box(width: 2em, align(right, number))
      block(spacing: 0.5em, breakable: false, link(to, if "label" in chapter {
        grid(columns: (doc.labelWidth * 1em, 1fr), column-gutter: 0.8em, chapter.label, entry)
      } else { block(above: 1.1em, strong(entry)) }))
    }
  })
}

#let body-of(chapter) = {
  if "section" in chapter {
    heading(level: 1, chapter.section)
    block(sticky: true, below: 9pt, text(size: 9pt, fill: muted, tracking: 0.04em, upper(chapter.section)))
  }
  block(sticky: true, below: 11pt, {
    heading(level: if chapter.inSection { 2 } else { 1 }, chapter.bookmark)
    [#metadata(none)#place-of(chapter.id)]
    text(size: 14pt, fill: navy, par(leading: 0.4em, strong(chapter.bookmark)))
  })
  set text(size: 10.5pt * chapter.scale)
  set-all(chapter.content, chapter.scale)
  block(above: 0pt, height: 0pt, width: 100%, place([#metadata(none)#label("end:" + chapter.id)]))
}

// The chapters that have something on this page.
#let running-head(chapters) = context {
  let shown = chapters.filter(((id, ..)) => locate(place-of(id)).page() <= here().page() and here().page() <= locate(label("end:" + id)).page())
  if shown.len() > 0 {
    let opening = shown.filter(((id, ..)) => locate(place-of(id)).page() == here().page())
    running((opening + shown).first().running, strong(shown.map(chapter => chapter.at("shortLabel", default: none)).join("; ")))
  }
}

#for run in doc.runs {
  let chapters = doc.chapters.slice(..run)
  page(flipped: chapters.first().landscape, header: running-head(chapters), for chapter in chapters {
    let follows = given(chapter, "follows")
    if follows == "whole" { block(breakable: false, above: 30pt, body-of(chapter)) } else {
      if follows == "running" { v(30pt, weak: true) }
      body-of(chapter)
    }
  })
}

// How many pages each chapter takes, with the fraction of its last.
#context [#metadata(doc.chapters.map(((id, landscape, ..)) => {
  let (page, y, ..) = locate(label("end:" + id)).position()
  page - locate(place-of(id)).page() + (y - 0.85in) / if landscape { 6.9in } else { 9.4in }
}))<lengths>]
`;
