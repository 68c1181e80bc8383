-- A file type that Neovim or another plug-in gives to one of these is kept, with its colours.
vim.filetype.add({ pattern = { [".*%.pcfg"] = { "cfg", { priority = -1 } }, [".*%.[eg]?bnf"] = { "cfg", { priority = -1 } } } })
