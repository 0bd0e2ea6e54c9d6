/** The TeX commands that take one argument and have a plain meaning. */

import { className } from "../../../model/class-names.ts";
import { attributes, div, heading, paragraph, span, text } from "../../../model/nodes.ts";
import type { CrossReference, Node, Position } from "../../../model/tree.ts";
import type { Source } from "../lines.ts";
import { splitSource, trimmed } from "../lines.ts";
import type { Item, Reader } from "../reader.ts";
import type { Arguments } from "./arguments.ts";
import { indexTerm } from "./index-term.ts";
import { headingLevels, styleCommands } from "./vocabulary.ts";

interface Call {
  name: string;
  /** The whole command as it is written. */
  written: string;
  options: Source[];
  argument: Source;
  /** The argument's text, trimmed. */
  word: string;
  position: Position;
  reader: Reader;
}

type Maker = (call: Call) => Item;

function inside({ argument, reader }: Call): Node[] {
  return reader.inlines(trimmed(argument), { inTex: true });
}

function reference(form: CrossReference["form"]): Maker {
  return ({ word, position }) => ({ kind: "crossReference", label: word, form, position });
}

function section(level: number, call: Call): Node {
  const classes = call.written.includes("*{") ? [className.unnumbered] : [];
  return { ...heading(level, inside(call), { classes }), position: call.position };
}

function code({ word, position }: Call): Node {
  return { kind: "code", text: word.replace(/\\([_#$%&{}])/g, "$1"), attributes: attributes(), position };
}

function link(url: string, words: string, position: Position): Node {
  return { kind: "link", url, children: [text(words)], attributes: attributes(), position };
}

function footnote({ argument, position, reader }: Call): Node {
  const makeBlocks = reader.blocks(splitSource(argument), { inTex: true });
  return { kind: "note", children: makeBlocks(), position };
}

function graphics({ options, word, position }: Call): Node {
  const width = /width\s*=\s*([^,]+)/.exec(options[0]?.text ?? "")?.[1];
  return { kind: "image", url: word, alt: "", attributes: attributes({ pairs: width ? { width } : {} }), position };
}

/** The PDF book takes in the file's pages. Every other format shows a link to it. */
function includedPdf({ word, position }: Call): Node {
  const file = /\.pdf$/i.test(word) ? word : `${word}.pdf`;
  const shown = paragraph([link(file, file.replace(/.*\//, ""), position)]);
  return { ...div([shown], { classes: [className.includePdf], pairs: { file } }), position };
}

const makers = new Map(
  Object.entries<Maker>({
    ref: reference("number"),
    pageref(call) {
      call.reader.report("page-reference", call.position, { label: call.word });
      return reference("number")(call);
    },
    eqref: reference("bracketed"),
    autoref: reference("named"),
    cref: reference("named"),
    Cref: reference("named"),
    index: ({ argument, reader }) => indexTerm(argument, reader),
    label: ({ word }) => span([], { id: word }),
    texttt: code,
    url: ({ word, position }) => link(word, word, position),
    footnote,
    enquote: (call) => ({ kind: "quoted", marks: "double", children: inside(call), position: call.position }),
    centerline: (call) => div([paragraph(inside(call))], { classes: ["align-center"] }),
    caption: (call) => div(inside(call), { classes: [className.caption] }),
    part: (call) => ({ kind: "division", opens: "part", children: inside(call), position: call.position }),
    includegraphics: graphics,
    includepdf: includedPdf,
  }),
);

function makerFor(name: string): Maker | undefined {
  const style = styleCommands.get(name);
  if (style) return (call) => ({ kind: "styled", style, children: inside(call), position: call.position });
  const level = headingLevels.get(name);
  if (level) return (call) => section(level, call);
  return makers.get(name);
}

/** What makes the command's node, if it is one of these and has its argument. */
export function withArgument(
  name: string,
  given: Arguments,
  written: string,
  reader: Reader,
): (() => Item) | undefined {
  const [argument] = given.groups;
  const make = makerFor(name);
  if (!argument || !make) return undefined;
  const word = argument.text.trim();
  return () => make({ name, written, options: given.options, argument, word, position: argument.at(0), reader });
}
