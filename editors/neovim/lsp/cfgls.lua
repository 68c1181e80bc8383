-- cfgls for Neovim 0.11 and later. Copy the folders lsp/ and ftdetect/ to ~/.config/nvim/, and put
-- `vim.lsp.enable("cfgls")` in init.lua. Settings go in `vim.lsp.config("cfgls", { settings = { cfgls = … } })`.
-- Neovim gives every .cfg file the file type `cfg`. The server stays silent on those that are not grammars.
return {
  cmd = { "cfgls", "--stdio" },
  filetypes = { "cfg", "bnf", "ebnf", "gbnf", "yacc" },
  init_options = { codeActions = "fitting" },
  root_markers = { ".git" },
}
