-- Goes before each of the others, which Redis runs as one step.
-- KEYS[1] is a hash of format and version, and KEYS[2] has keys by revision.
local given = cjson.decode(ARGV[1])
local meta = redis.call('HMGET', KEYS[1], 'format', 'epoch', 'revision', 'mended')
local epoch, revision, mended = meta[2] or '', tonumber(meta[3] or 0), tonumber(meta[4] or 0)
local function entry(key) return given.prefix .. 'entry:' .. key end
