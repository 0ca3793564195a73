namespace Argot.Mcp.Calls;

/// <summary>One value of a call: a single one, a list's item or a map's entry.</summary>
/// <param name="Keys">The path to a map's entry. Empty for any other value.</param>
/// <param name="Text">The value, as a converter takes it.</param>
/// <param name="IsBoolean">Whether it was JSON's true or false, and not text that says so.</param>
internal sealed record CallValue(string[] Keys, string Text, bool IsBoolean);

/// <summary>What a call gives one input, which is named by its label: <c>--tag</c> or <c>&lt;file&gt;</c>.</summary>
internal sealed record CallInput(int Index, string Label, CallValue[] Values);

/// <summary>
/// A call, as the server hands it to a child. It is not JSON, whose library each child would have to load.
/// </summary>
internal sealed record CallRequest(string Command, CallInput[] Inputs)
{
    public static CallRequest Read(Stream stream)
    {
        var reader = new BinaryReader(stream);
        return new(reader.ReadString(), Many(ReadInput));

        CallInput ReadInput() => new(reader.ReadInt32(), reader.ReadString(), Many(ReadValue));

        CallValue ReadValue() => new(Many(reader.ReadString), reader.ReadString(), reader.ReadBoolean());

        T[] Many<T>(Func<T> read)
        {
            var items = new T[reader.ReadInt32()];
            for (var i = 0; i < items.Length; i++)
            {
                items[i] = read();
            }

            return items;
        }
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(Command);
        writer.Write(Inputs.Length);
        foreach (var input in Inputs)
        {
            writer.Write(input.Index);
            writer.Write(input.Label);
            writer.Write(input.Values.Length);
            foreach (var value in input.Values)
            {
                writer.Write(value.Keys.Length);
                Array.ForEach(value.Keys, writer.Write);
                writer.Write(value.Text);
                writer.Write(value.IsBoolean);
            }
        }

        return bytes.ToArray();
    }
}
