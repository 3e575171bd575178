-- A revision is a time, so one that Redis has forgotten is never given again, and the later write can be told.
revision = math.max(revision + 1, given.now)
if epoch ~= given.epoch then return 0 end
for key, read in pairs(given.read) do
  if tonumber(redis.call('ZSCORE', KEYS[2], key) or 0) ~= read then return 0 end
end
if given.newEpoch and given.newEpoch ~= epoch then
  mended = 0
  for _, key in ipairs(redis.call('ZRANGE', KEYS[2], 0, -1)) do redis.call('DEL', entry(key)) end
  redis.call('DEL', KEYS[2])
end
for _, write in ipairs(given.writes) do
  if not write.revision or write.revision > tonumber(redis.call('ZSCORE', KEYS[2], write.key) or 0) then
    if write.value then redis.call('SET', entry(write.key), write.value) else redis.call('DEL', entry(write.key)) end
    if write.expiresAt then redis.call('PEXPIREAT', entry(write.key), string.format('%d', write.expiresAt)) end
    redis.call('ZADD', KEYS[2], write.revision or revision, write.key)
    revision = math.max(revision, write.revision or 0)
  end
end
if given.isMending then mended = math.max(mended + 1, given.now) end
redis.call('HSET', KEYS[1], 'format', given.format, 'epoch', given.newEpoch or epoch, 'revision', revision,
  'mended', mended)
return 1
