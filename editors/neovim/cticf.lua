-- Highlights .cticf files, and starts the project's own cticfc for them. It needs Neovim 0.7 or later.
vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  pattern = "*.cticf",
  command = "setfiletype cticf",
})

-- Where two rules match at one place, the later one wins.
local SYNTAX = [=[
syntax match cticfStrong /\*\*\S\%(.\{-}\S\)\=\*\*/ contains=cticfValue
syntax match cticfTag /\[\~[[:alnum:]#$][^]]*\]\|\[\/\]/ contains=cticfValue
syntax match cticfDirective /§§[rgybmcw0][dnb][fb]\|§\$\|§{[^}]*}/
syntax match cticfSeparator /\$§/
syntax match cticfValue /\$\$\%({[^{}]*}\)\=/
syntax match cticfEscape /\\\%(\$\$\)\@![$§*_[\]{}@#]/
syntax match cticfOptions /\s.*/ contained
syntax match cticfName /^@[^[:space:][:punct:][:digit:]]\S*/ nextgroup=cticfOptions
syntax match cticfVariant /^@\[[^]]*\]/
syntax match cticfNote /^@[#=!].*/
syntax match cticfHeader /\%^\_.*\n#\s*$\|\%^#\s*$/
syntax sync fromstart
highlight default link cticfStrong Special
highlight default link cticfTag Type
highlight default link cticfDirective Type
highlight default link cticfSeparator Delimiter
highlight default link cticfValue Identifier
highlight default link cticfEscape SpecialChar
highlight default link cticfOptions Keyword
highlight default link cticfName Function
highlight default link cticfVariant Label
highlight default link cticfNote Comment
highlight default link cticfHeader Comment
]=]

vim.api.nvim_create_autocmd("Syntax", {
  pattern = "cticf",
  -- Neovim's own handler clears the buffer's syntax, and may run after this one.
  callback = function(event)
    vim.schedule(function()
      if vim.api.nvim_buf_is_valid(event.buf) then
        vim.api.nvim_buf_call(event.buf, function()
          vim.cmd(SYNTAX)
        end)
      end
    end)
  end,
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
