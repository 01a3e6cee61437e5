-- Drives Neovim's own client in the shop, and writes what it has seen to seen.json.
local seen = {}

local function wait(what, condition)
  assert(vim.wait(60000, condition, 20), 'In vain: ' .. what)
end

local function go_to(file, pattern)
  vim.cmd('drop ' .. file)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern, 'c') > 0, pattern)
end

local function codes()
  return vim.tbl_map(function(each) return each.code end, vim.diagnostic.get(0))
end

local function text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), '\n')
end

local function drive()
  go_to('src/cart.ts', 'total')
  -- Neovim counts bytes, and the server UTF-16 units.
  vim.fn.append('$', "export const late = ['😀 ü', t.cart.empty()]")
  wait('a finding', function() return #codes() > 0 end)
  local finding = vim.diagnostic.get(0)[1]
  seen.underlined = vim.fn.getline(finding.lnum + 1):sub(finding.col + 1, finding.end_col)

  go_to('src/cart.ts', 'empty')
  vim.ui.select = function(items, options, choose)
    seen.action = options.format_item(items[1])
    choose(items[1], 1)
  end
  vim.lsp.buf.code_action()
  wait('the new key', function() return #codes() == 0 end)

  go_to('src/cart.ts', 'total')
  vim.lsp.buf.hover()
  wait('the hover', function() return #vim.api.nvim_list_wins() > 1 end)
  local float = vim.api.nvim_list_wins()[2]
  seen.hover = text_of(vim.api.nvim_win_get_buf(float))
  vim.api.nvim_win_close(float, true)

  vim.lsp.buf.definition()
  wait('the jump', function() return vim.fn.expand('%:t') ~= 'cart.ts' end)
  seen.definition = vim.fn.expand('%:.') .. ' ' .. vim.fn.getline('.'):sub(vim.fn.col('.'))

  vim.lsp.buf.references()
  wait('the references', function() return #vim.fn.getqflist() > 0 end)
  seen.references = vim.tbl_map(function(item)
    return vim.fn.fnamemodify(vim.fn.bufname(item.bufnr), ':.') .. ':' .. item.lnum
  end, vim.fn.getqflist())
  vim.cmd('cclose')

  go_to('i18n/en.yml', 'total')
  vim.lsp.buf.rename('checkout.sum')
  wait('the rename', function() return vim.fn.search('^checkout:', 'nw') > 0 end)
  vim.cmd('wall')
  wait('the types', function()
    return table.concat(vim.fn.readfile('src/t18n.d.ts')):find('checkout', 1, true) ~= nil
  end)
end

local ok, failure = xpcall(drive, debug.traceback)
seen.failure = not ok and failure or nil
vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')
vim.cmd('qall!')
