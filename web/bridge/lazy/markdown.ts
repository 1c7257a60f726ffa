// A lesson's prose as elements. No tag is ever parsed: what is not known here shows as the text that it is.

import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";

type Content = Node | string;

/** That of the lesson being drawn. Without one, its tables and pictures stay text. */
let lessonAddress: string | undefined;

export function render(markdown: string, address: string | undefined): Content[] {
  lessonAddress = address;
  try {
    return renderAll(new Lexer().lex(markdown));
  } catch {
    // Nesting too deep for the stack.
    return [markdown];
  }
}

function renderAll(tokens: Token[]): Content[] {
  return tokens.flatMap((token) => renderOne(token as MarkedToken)).flatMap(keepPunctuation);
}

/** A line may break after any button or code, which would leave a full stop to begin the next one. */
function keepPunctuation(piece: Content, index: number, pieces: Content[]): Content[] {
  const punctuation = (after: number): string => {
    const next = pieces[after + 1];
    const before = pieces[after];
    const isTextAfterBox = before instanceof Element && before.matches("button, code") && typeof next === "string";
    return isTextAfterBox ? (next.match(/^[.,;:!?)]+/)?.[0] ?? "") : "";
  };
  if (typeof piece === "string") return [piece.slice(punctuation(index - 1).length)];
  if (!punctuation(index)) return [piece];
  return [Object.assign(wrap("span", [piece, punctuation(index)]), { className: "unbroken" })];
}

function wrap(tag: string, content: Content[]): HTMLElement {
  const element = document.createElement(tag);
  element.append(...content);
  return element;
}

function renderOne(token: MarkedToken): Content | Content[] {
  switch (token.type) {
    case "space":
    case "def":
      return [];
    case "paragraph":
    case "blockquote":
    case "heading":
      return wrap("p", renderAll(token.tokens));
    case "strong":
    case "em":
    case "del":
      return wrap(token.type, renderAll(token.tokens));
    case "codespan":
      return wrap("code", [token.text]);
    case "code":
      return wrap("pre", [token.text]);
    case "br":
      return wrap("br", []);
    case "list":
      return token.ordered
        ? Object.assign(wrap("ol", renderAll(token.items)), { start: Number(token.start) })
        : wrap("ul", renderAll(token.items));
    case "list_item":
      return wrap("li", renderAll(token.tokens));
    case "link":
      if (/^pane:[a-z]+$/.test(token.href)) return paneLink(token.href.slice("pane:".length), renderAll(token.tokens));
      return /^https?:\/\//i.test(token.href) ? link(withoutEntities(token.href), renderAll(token.tokens)) : token.raw;
    case "table":
      return lessonAddress === undefined ? token.raw : table(token);
    case "image":
      return lessonAddress === undefined ? token.raw : picture(token, lessonAddress);
    case "text":
      return token.tokens ? renderAll(token.tokens) : withoutEntities(token.raw);
    case "escape":
      return token.text;
    default:
      return token.raw;
  }
}

function table({ header, rows }: Tokens.Table): HTMLElement {
  const row = (tag: string, cells: Tokens.TableCell[]): HTMLElement =>
    wrap(
      "tr",
      cells.map(({ tokens, align }) => Object.assign(wrap(tag, renderAll(tokens)), { className: align ?? "" })),
    );
  const body = rows.map((cells) => row("td", cells));
  const whole = wrap("table", [wrap("thead", [row("th", header)]), wrap("tbody", body)]);
  // A wide one scrolls, which a keyboard must be able to do too.
  return Object.assign(wrap("div", [whole]), { className: "table", tabIndex: 0 });
}

/** One that cannot be found shows as its description. */
function picture({ href, text }: Tokens.Image, address: string): Content {
  const alt = withoutEntities(text);
  try {
    const source = new URL(withoutEntities(href), address ? new URL(address, document.baseURI) : undefined).href;
    if (!/^(https?:|data:image\/)/.test(source)) return alt;
    return Object.assign(document.createElement("img"), { alt, referrerPolicy: "no-referrer", src: source });
  } catch {
    return alt;
  }
}

function link(href: string, content: Content[]): HTMLElement {
  return Object.assign(wrap("a", content), { href, target: "_blank", rel: "noopener noreferrer" });
}

/** The lesson's card brings up the pane. */
function paneLink(name: string, content: Content[]): HTMLElement {
  const button = wrap("button", content);
  button.dataset.show = name;
  return button;
}

/** The browser has the table of names. It is shown one entity at a time, so it never meets a tag. */
function withoutEntities(text: string): string {
  return text.replace(/&(#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/gi, (entity) => {
    const { value } = Object.assign(document.createElement("textarea"), { innerHTML: entity });
    // HTML reads `&copyright;` as `©right;`, and Markdown does not.
    return value.length > 2 ? entity : value;
  });
}
