-- cfgls for Neovim 0.7 to 0.10; later ones take lsp/cfgls.lua. Copy this file to ~/.config/nvim/plugin/.
-- Neovim gives every .cfg file the file type `cfg`. The server stays silent on those that are not grammars.
local client

-- A file type that Neovim or another plug-in gives to one of these is kept, with its colours.
vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  pattern = { "*.pcfg", "*.bnf", "*.ebnf", "*.gbnf" },
  command = "setfiletype cfg",
})

vim.api.nvim_create_autocmd("FileType", {
  pattern = { "cfg", "bnf", "ebnf", "gbnf", "yacc" },
  callback = function(event)
    local config = {
      name = "cfgls",
      cmd = { "cfgls", "--stdio" },
      root_dir = vim.fn.getcwd(),
      init_options = { codeActions = "fitting" },
      settings = { cfgls = vim.g.cfgls or vim.empty_dict() },
    }
    if vim.lsp.start then
      vim.lsp.start(config, { bufnr = event.buf })
    else
      client = client or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, client)
    end
  end,
})
