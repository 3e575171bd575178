# What systems say in each language that we ship. Shells have no Arabic or Persian, and speak English there.
# Each pattern under not_found has the program's name as its group.

messages:
  # Shells, and the programs whose complaint about a file is about one that the reader named.
  file_handler:
    - "[-][/bin/](ba|z|da|fi|)sh"
    - (cd|source|ls|cat|cp|mv|rm|rmdir|mkdir|touch|chmod|ln|tee|head|tail|grep|tar|unzip)
    - (curl|fatal)
  no_command:
    - command not found
    - orden no encontrada
    - no se encontró la orden
    - comando no encontrado
    - commande introuvable
    - (Kommando|Befehl) nicht gefunden
    - comando não encontrado
    - コマンドが見つかりません
    - 未找到命令
    - 找不到命令
    - 指令找不到
    - 命令找不到
  denied:
    - permission denied
    - operation not permitted
    - permiso denegado
    - operación no permitida
    - permission non accordée
    - permission refusée
    - opération non permise
    - keine Berechtigung
    - Operation ist nicht erlaubt
    - permissão (negada|recusada)
    - operação não permitida
    - 許可がありません
    - 許可されていない操作
    - 权限不够
    - 权限被拒绝
    - 不允许的操作
    - 拒絕不符權限的操作
    - 此項操作並不被允許
  denied_on_windows:
    - access is denied
    - access to the path * is denied
    - acceso denegado
    - accès refusé
    - Zugriff verweigert
    - acesso negado
    - アクセスが拒否されました
    - 拒绝访问
    - 存取被拒
    - تم رفض الوصول
  no_file:
    - no such file or directory
    - no existe el (fichero|archivo) o el directorio
    - aucun fichier ou dossier de ce (type|nom)
    - Datei oder Verzeichnis nicht gefunden
    - arquivo ou diretório inexistente
    - ficheiro ou pasta inexistente
    - そのようなファイルやディレクトリはありません
    - 没有那个文件或目录
    - 沒有此一檔案或目錄

not_found:
  posix:
    - pattern: 'command not found: (\S+)'
      example: "zsh: command not found: git"
    - pattern: '(?:^|[\s：])([^\s：]+?) ?[:：] ?{{no_command}}'
      example: "bash: git: command not found"
    - pattern: '^\S*(?:sh|env)\b.*: (\S+): not found$'
      example: "sh: 1: git: not found"
    - pattern: (?:Command|[Cc]omando|commande|Befehl|コマンド) ['«»] ?([^\s'«»]+) ?['«»] (?:not found|não encontrado|n'a pas été trouvée|wurde nicht gefunden|が見つかりません)
      example: "Command 'git' not found, but can be installed with:"
    - pattern: (?:No se ha encontrado la orden|找不到命令|找不到指令) ?[«“「']([^\s»”」']+)
      example: No se ha encontrado la orden «git»
    - pattern: 'Unknown command: (\S+)'
      example: "fish: Unknown command: git"
    - pattern: "env: ['‘]?([\\w.-]+)['’]?: No such file"
      example: "env: ‘git’: No such file or directory"
  windows:
    - pattern: '[''"«“] ?([^''"«»“”\n]{1,200}?) ?[''"»”] ?(?:is not recognized|no se reconoce|n[''’]est pas reconnu|não é reconhecido|wurde nicht als Name|ist entweder falsch geschrieben|は、(?:コマンドレット|内部コマンド)|项识别为|不是[内內]部或外部命令|詞彙是否為)'
      example: "'git' is not recognized as an internal or external command,"
