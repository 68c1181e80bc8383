-- Run by tests/editors/run: gets diagnostics in headless Neovim, and applies a code action.
local function lines()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, false), "\n")
end

local function check()
  vim.cmd("edit " .. os.getenv("GRAMMAR"))
  assert(vim.wait(20000, function() return #vim.diagnostic.get(0) == 2 end), "no diagnostics")

  vim.ui.select = function(choices, options, choose)
    for _, choice in ipairs(choices) do
      if options.format_item(choice):find("Remove the useless symbol", 1, true) then
        return choose(choice)
      end
    end
  end
  vim.api.nvim_win_set_cursor(0, { 2, 0 })
  vim.lsp.buf.code_action()
  assert(vim.wait(20000, function() return lines() == "S → a  # 😀" end), "after the action: " .. lines())
  assert(vim.wait(20000, function() return #vim.diagnostic.get(0) == 0 end), "stale diagnostics")
end

local passed, failure = pcall(check)
io.stdout:write(passed and "Neovim: ok\n" or ("Neovim: " .. failure .. "\n"))
vim.cmd(passed and "qall!" or "cquit!")
