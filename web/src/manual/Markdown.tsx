import type { MarkedToken, Token, Tokens } from "marked";
import { type ComponentChildren, h } from "preact";
import { useMemo } from "preact/hooks";
import { anchorOf, siteAddress } from "./address";
import { BoundedLexer } from "./BoundedLexer";
import "./markdown.css";

interface Props {
  text: string;
  /** The addresses of the pictures that may be shown, by the names that the text uses. */
  pictures?: Map<string, string>;
  /** Whether links open beside the page. */
  linksAside?: boolean;
}

/** The few tags that the manual uses. Any other is shown as it is written, so the text may come from anyone. */
const TAGS = new Map<string, ComponentChildren>([
  ["<sup>", "^"],
  ["</sup>", ""],
  ["<br>", " "],
]);

export function Markdown(props: Props) {
  const content = useMemo(() => drawMarkdown(props), [props.text]);
  return <div class="markdown">{content}</div>;
}

export const drawMarkdown = (props: Props) => draw(new BoundedLexer().lex(props.text), props);

function draw(tokens: Token[], props: Props): ComponentChildren[] {
  return (tokens as MarkedToken[]).map((token) => {
    switch (token.type) {
      case "heading":
        return h(`h${token.depth}`, { id: anchorOf(token.text) }, draw(token.tokens, props));
      case "paragraph":
        return <p>{draw(token.tokens, props)}</p>;
      case "strong":
      case "em":
      case "del":
      case "blockquote":
        return h(token.type, null, draw(token.tokens, props));
      case "list": {
        const items = token.items.map((item) => <li>{draw(item.tokens, props)}</li>);
        return token.ordered ? <ol start={token.start || 1}>{items}</ol> : <ul>{items}</ul>;
      }
      case "code":
        return (
          <pre tabindex={0}>
            <code>{token.text}</code>
          </pre>
        );
      case "codespan":
        return <code>{token.text}</code>;
      case "table":
        return drawTable(token, props);
      case "link":
        return drawLink(token, props);
      case "image": {
        const source = props.pictures?.get(token.href);
        return source ? <img src={source} alt={token.text} /> : token.text;
      }
      case "text":
        return token.tokens ? draw(token.tokens, props) : token.text;
      case "escape":
        return token.text;
      case "html":
        return TAGS.get(token.text) ?? token.text;
      case "br":
      case "hr":
        return h(token.type, null);
      default:
        return null;
    }
  });
}

function drawLink({ href, tokens }: Tokens.Link, props: Props) {
  const address = siteAddress(href);
  if (!address) return draw(tokens, props);
  return (
    <a href={address} target={props.linksAside ? "_blank" : undefined} rel="noopener noreferrer">
      {draw(tokens, props)}
    </a>
  );
}

function drawTable({ header, rows }: Tokens.Table, props: Props) {
  // A term of the glossary can be linked to, by the first of its names.
  const idOf = (row: Tokens.TableCell[]) =>
    header[0]?.text === "Term" ? `term-${anchorOf(row[0]?.text.split(",")[0] ?? "")}` : undefined;
  return (
    <div class="table-frame" tabindex={0}>
      <table>
        <thead>
          <tr>{header.map(({ text, tokens }) => h(text ? "th" : "td", null, draw(tokens, props)))}</tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr id={idOf(row)}>
              {row.map((cell) => (
                <td>{draw(cell.tokens, props)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
