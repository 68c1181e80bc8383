// Langium's own language server for its grammar files.
import { createLangiumGrammarServices } from "langium/grammar";
import { startLanguageServer } from "langium/lsp";
import { NodeFileSystem } from "langium/node";
import { createConnection, ProposedFeatures } from "vscode-languageserver/node.js";

const connection = createConnection(ProposedFeatures.all);
startLanguageServer(createLangiumGrammarServices({ connection, ...NodeFileSystem }).shared);
