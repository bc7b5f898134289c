-- Starts the project's own cticfc for each .cticf file. It needs Neovim 0.7 or later.
vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  pattern = "*.cticf",
  command = "setfiletype cticf",
})

local clients = {}

vim.api.nvim_create_autocmd("FileType", {
  pattern = "cticf",
  callback = function(event)
    -- Only the folder that Neovim was started in is trusted to supply a program.
    local own = vim.fn.getcwd() .. "/node_modules/.bin/cticfc"
    local program = vim.fn.executable(own) == 1 and own or "cticfc"
    if not (clients[program] and vim.lsp.get_client_by_id(clients[program])) then
      local start = vim.lsp.start or vim.lsp.start_client
      clients[program] = start({ name = "cticfc", cmd = { program, "lsp", "--stdio" } })
    end
    if clients[program] then
      vim.lsp.buf_attach_client(event.buf, clients[program])
      vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
    end
  end,
})
