-- What was written since the revision that an instance knows.
local whole = given.isWholeWanted or epoch ~= given.epoch or revision < given.revision
  or mended ~= (given.mendedAt or 0)
local found = redis.call('ZRANGEBYSCORE', KEYS[2], whole and 0 or given.revision + 1, '+inf', 'WITHSCORES')
local entries = {}
for at = 1, #found, 2 do
  entries[#entries + 1] = { found[at], found[at + 1], redis.call('GET', entry(found[at])) or '' }
end
return { meta[1] or '', epoch, revision, mended, whole and 1 or 0, entries }
