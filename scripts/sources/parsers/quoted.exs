# Writes each file's quoted form, without positions, and with the white space of its documentation evened out.
squeeze = &if(is_binary(&1), do: String.replace(&1, ~r/\s+/, ""), else: &1)

for name <- System.argv(), {:ok, tree} <- [Code.string_to_quoted(File.read!(name))] do
  plain =
    Macro.postwalk(tree, fn
      {kind, _, text} when kind in [:doc, :moduledoc, :typedoc] -> {kind, [], Macro.postwalk(text, squeeze)}
      {form, _, children} -> {form, [], children}
      other -> other
    end)

  File.write!("out/#{name}", inspect(plain, limit: :infinity, printable_limit: :infinity))
end
