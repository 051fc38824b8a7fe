;; Writes each file's forms, with the white space of their docstrings evened out.
(require '[clojure.string :as string] '[clojure.walk :as walk])

(defn documented? [[head _ doc & more]]
  (and (string? doc)
       (or ('#{ns defprotocol} head) (and more ('#{def defn defn- defmacro defmulti} head)))))

(defn even-out [form]
  (if (and (seq? form) (documented? form))
    (update (vec form) 2 string/replace #"\s+" "")
    form))

(def aliases
  (reify clojure.lang.LispReader$Resolver
    (currentNS [_] 'user)
    (resolveClass [_ name] name)
    (resolveAlias [_ name] name)
    (resolveVar [_ name] name)))

(doseq [name *command-line-args*]
  (try
    (binding [*read-eval* false *reader-resolver* aliases *default-data-reader-fn* tagged-literal]
      (let [forms (read-string {:read-cond :allow} (str "[" (slurp name) "\n]"))]
        ;; The reader numbers the symbols that it makes up.
        (spit (str "out/" name) (string/replace (pr-str (walk/postwalk even-out forms)) #"__\d+" ""))))
    (catch Exception _)))
