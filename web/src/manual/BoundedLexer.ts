import { Lexer, type Token } from "marked";

const LONGEST_PARAGRAPH = 3000;
const DEEPEST = 16;

/**
 * Leaves a very long paragraph, and what is nested very deeply, as plain text. A lesson can come in anyone's link, and
 * such Markdown would take minutes to read, or overflow the stack.
 */
export class BoundedLexer extends Lexer {
  private depth = 0;

  override blockTokens(text: string, tokens: Token[] = [], clipped?: boolean) {
    return this.nested(text, tokens, () => super.blockTokens(text, tokens, clipped)) as never;
  }

  override inlineTokens(text: string, tokens: Token[] = []): Token[] {
    if (text.length > LONGEST_PARAGRAPH) return plain(text, tokens);
    return this.nested(text, tokens, () => super.inlineTokens(text, tokens));
  }

  private nested(text: string, tokens: Token[], read: () => Token[]): Token[] {
    if (this.depth === DEEPEST) return plain(text, tokens);
    this.depth++;
    const found = read();
    this.depth--;
    return found;
  }
}

function plain(text: string, tokens: Token[]): Token[] {
  tokens.push({ type: "escape", raw: text, text });
  return tokens;
}
