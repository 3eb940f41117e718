import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  DefaultLexer,
  EmptyFileSystem,
  inject,
  type LangiumCoreServices,
  type LexerResult,
  type Module,
  type ParseResult,
  type PartialLangiumCoreServices,
} from 'langium';
import type { File } from '../generated/ast.js';
import { LeibGeneratedModule, LeibGeneratedSharedModule } from '../generated/module.js';
import type { Token } from './tokens.js';

/** Lets tokens be edited between scanning and parsing. */
class StagedLexer extends DefaultLexer {
  staged?: Token[];

  override tokenize(text: string): LexerResult {
    return this.staged ? { tokens: this.staged, errors: [], hidden: [] } : super.tokenize(text);
  }
}

/** Langium's lexer and parser for the grammar. */
export class Grammar {
  private readonly services: LangiumCoreServices;
  readonly lexer: StagedLexer;

  constructor(overrides: Module<LangiumCoreServices, PartialLangiumCoreServices> = {}) {
    const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), LeibGeneratedSharedModule);
    this.services = inject(createDefaultCoreModule({ shared }), LeibGeneratedModule, overrides, {
      parser: { Lexer: () => this.lexer },
    });
    this.lexer = new StagedLexer(this.services);
  }

  parse(text: string, tokens: Token[]): ParseResult<File> {
    this.lexer.staged = tokens;
    try {
      return this.services.parser.LangiumParser.parse<File>(text);
    } finally {
      this.lexer.staged = undefined;
    }
  }
}
