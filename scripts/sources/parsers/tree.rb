# Writes the syntax tree of each Ruby or YAML file, without positions.
require "ripper"
require "yaml"

def unplaced(node)
  return node unless node.is_a?(Array)

  node.all?(Integer) ? [] : node.map { |child| unplaced(child) }
end

language, *names = ARGV
names.each do |name|
  text = File.read(name, encoding: "utf-8")
  tree = language == "yaml" ? YAML.parse_stream(text).to_yaml : unplaced(Ripper.sexp(text))
  File.write("out/#{name}", tree.inspect) if tree
rescue Psych::SyntaxError
  next
end
