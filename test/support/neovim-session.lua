-- Does what a translator would, and writes down what Neovim made of it.
local seen = {}
local function wait(check)
  assert(vim.wait(20000, check, 20), "timed out")
end

local ok, failure = pcall(function()
  vim.cmd("edit resources/ui.de.cticf")
  wait(function() return next(vim.lsp.buf_get_clients(0)) ~= nil end)
  vim.api.nvim_buf_set_lines(0, 1, 2, true, { "👋 Hallo, $${usre}" })
  wait(function() return #vim.diagnostic.get(0) > 0 end)
  local found = vim.diagnostic.get(0)[1]
  seen.underlined = vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)

  vim.api.nvim_win_set_cursor(0, { 2, found.col })
  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  vim.lsp.buf.code_action()
  wait(function() return #vim.diagnostic.get(0) == 0 end)
  seen.mended = vim.fn.getline(2)

  vim.api.nvim_win_set_cursor(0, { 2, found.col + 3 })
  local answers = vim.lsp.buf_request_sync(0, "textDocument/completion", vim.lsp.util.make_position_params(0, "utf-16"), 20000)
  seen.offered = vim.tbl_map(function(item) return item.label end, select(2, next(answers)).result)

  vim.lsp.buf.rename("person")
  wait(function() return vim.fn.getline(2):find("person") ~= nil end)
  vim.cmd("silent wall")
end)
seen.failure = not ok and failure or nil
vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
vim.cmd("qall!")
