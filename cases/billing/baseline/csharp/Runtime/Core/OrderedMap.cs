namespace Migrated.Runtime.Core;

using System.Collections.Generic;
using System.Linq;

/// <summary>A dictionary that keeps the order of insertion, also after removals.</summary>
public sealed class OrderedMap<TKey, TValue>
    where TKey : notnull
{
    private readonly Dictionary<TKey, (long Rank, TValue Value)> _entries = new();
    private long _inserted;

    public int Count => _entries.Count;

    public TValue this[TKey key]
    {
        get => _entries[key].Value;
        set => _entries[key] = (_entries.TryGetValue(key, out var old) ? old.Rank : _inserted++, value);
    }

    public bool ContainsKey(TKey key) => _entries.ContainsKey(key);

    public void Remove(TKey key) => _entries.Remove(key);

    public List<TKey> Keys() => _entries.OrderBy(entry => entry.Value.Rank).Select(entry => entry.Key).ToList();
}
