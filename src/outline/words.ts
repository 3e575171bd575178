import { oneLine } from "../document/nodes.js";
import { once } from "../once.js";

// The words that the outline goes by, a row a language. Each cell is a pattern for text in lower case.

interface Words {
  /** A title that starts with one of these tells the reader to do something. */
  doing: string;
  /** A whole title that opens or closes a page, or stands beside its way. */
  aside: string;
  /** A whole title for those who meet an error, and one for looking things up. Their subsections are no steps. */
  trouble: string;
  lookup: string;
  /** The start of a title about upgrading or removing. */
  upkeep: string;
  optional: string;
  /** The start of a title that gives another way to do what came before. */
  otherwise: string;
  /** What calls a title one of several numbered ways. */
  way: string;
  /** What a section says when its subsections are ways to do one thing. */
  choosing: string;
  /** What a sentence says of the block after it: that it is output, or to be typed, or goes into a file. */
  shows: string;
  /** The plainest of those, which outweighs the look of the block. */
  promises: string;
  types: string;
  writes: string;
  /** That the block is a fault which some readers meet. */
  fault: string;
  /** What stands straight before a command in a sentence that says to run it. */
  runs: string;
  /** What a link to the next page says, or the words that lead into it. */
  onward: string;
  /** A title, or the words over a list, for those whom the usual way fails. */
  fallback: string;
  /** A title that puts the work on the reader's own laptop, and one that puts it somewhere else. */
  local: string;
  remote: string;
  /** A whole title of a page that nobody works through. */
  lookupPage: string;
}

const LANGUAGES: Record<string, Words> = {
  en: {
    doing: `(?:re)?(?:install|download|configur|creat|set(?:ting)?[ -]?up|set|add|open|run|start|launch|check|verif[yi]|test|clon|get|sign|regist|log(?:ging)? ?in|enabl|disabl|activat|initiali[sz]|generat|build|compil|deploy|connect|copy|edit|modify|writ|mak|prepar|try|choos|pick|select|restart|reboot|unzip|extract|unpack|mov|sav|push|commit|upload|fork|join|link|import|authenticat|authori[sz]|confirm|switch|chang|appl[yi]|publish|flash|plug|boot|turn|submit|grab|fetch|obtain|locat|find|visit|navigat|go|click|customi[sz]|defin|enter|load|serv|updat|upgrad|remov|delet|uninstall)(?:e|[a-z]?ing)?`,
    aside: `(?:table of )?contents|toc|on this page|intro(?:duction)?(?: to .*)?|(?:\\S+ )?overview|about(?: this .*)?|welcome.*|background|motivation|(?:learning )?(?:objectives|goals|outcomes)|(?:what|topics) (?:we|you)(?:'ll| will|'ve| have)? .*|(?:in this|how to use this) (?:guide|tutorial|lesson|section)|see also|learn more|(?:get(?:ting)?|need|where to get) (?:more )?(?:help|support).*|help|support|feedback|contact(?: us)?|questions|resources|(?:\\S+ )?documentation|links|notes|footnotes|glossary|go(?:ing)? further|summary|recap|wrap(?:ping)?[ -]up|conclusions?|congrat.*|key (?:points|takeaways)|(?:you'?re |you are )?(?:all )?(?:done|set|finished)|that'?s (?:it|all).*|well done.*|success|enjoy.*|have fun.*|thank.*|licen[cs]e|copyright|credits?|attributions?|acknowledge?ments|authors?|contributors|contributing|changelog|code of conduct`,
    trouble: `.*troubleshoot.*|error (?:documentation|messages)|(?:\\S+ )?error:.*|(?:if|when) you (?:see|get|hit|encounter|run into|have) .*(?:error|problem|issue|trouble|warning).*|(?:if|when) .* (?:fails|does ?n[o']t work|is not found)|(?:fix|solv|resolv)\\w* .*(?:errors?|problems?|issues?)|(?:installation|setup) (?:problems|issues|errors)|(?:\\S+ )?(?:fix|fixes|workarounds?)(?: for .*| \\(.*)?|\\S+ error|if .* (?:won'?t|can'?t|cannot) .*|(?:(?:are you |i'm |if you get )?stuck|(?:having )?(?:any )?(?:trouble|problems|issues)|(?:if )?something (?:went|goes) wrong)|faqs?\\b.*|frequently asked.*|(?:known|common|possible|potential) (?:\\S+ )?(?:issues|problems|errors|pitfalls).*`,
    lookup: `(?:further|more|additional|related|external|useful|other) (?:reading|resources|information|help|links|articles|pages)|references?|(?:what'?s |what is |what |up |where to go |where to )?next(?: steps?)?|now what`,
    upkeep:
      "(?:how to )?(?:uninstall|upgrad|updat|remov|clean(?:ing)?[ -]?up|downgrad|migrating from)|keeping .* up.to.date",
    optional: "optional(?:ly)?|bonus|extra credit|not required",
    otherwise: "or|alternative(?:ly)?|alternate",
    way: "option|method|approach|alternative|path",
    choosing:
      "methods|ways to|(?:install(?:ation)?|setup) options|(?:choose|pick|use|follow|select|with|via) (?:just |only |any )?one of|either of|(?:choose|pick) one\\b|(?:several|multiple|two|three|few) (?:different )?(?:ways|options)",
    promises:
      "you(?: should| will|'ll| would|'d)(?: \\w+)? (?:see|get|receive)|(?:should|will) (?:display|show|print|output|return|say) something (?:like|similar)|(?:expected|example|sample) (?:output|result)|^(?:the )?(?:output|result)(?:$|:| (?:should|will|is|looks))",
    shows:
      "outputs?|returns?|and you get|prints?|(?:should|will) (?:\\w+ )?(?:show|appear|display|say|respond|report|produce|give you)|results? (?:in|should|will|is|looks)|response",
    types: "run(?:ning)?|typ(?:e|ing)|execut(?:e|ing)|enter(?:ing)?|commands?|(?:with|using|use|via):$",
    writes:
      "add(?:ing)?|append(?:ing)?|past(?:e|ing)|put(?:ting)?|insert|copy|save|create|write|^edit|contains?|contents?",
    fault:
      "if you (?:see|get|receive|encounter)|(?:if|when|might|may|in case).*(?:fail|warning|not found|problem)|error|should(?:n't| not)",
    runs: "(?:run|type|execute|enter|by (?:running|typing|executing|entering))(?: in| the)?(?: (?:the|this)(?: following)? command)?",
    onward:
      "(?:up )?next(?: (?:step|page|section|chapter|lesson|part|up))?|(?:continue|proceed|carry on|move on|go on|head (?:on )?over)(?: on)?(?: (?:to|with)(?: the)?)?",
    fallback:
      "^alternat(?:e|ives?)(?: \\S+)?(?: (?:methods?|ways?|options?|install\\w*|set-?ups?))|^alternatives$|^other (?:\\S+ )?(?:methods|ways to install)|if (?:the above|this|that|these)[^.]{0,30}(?:n[o']t work| fails?)|if (?:nothing|none of)[^.]{0,30} works?|if all else fails|fall-?back(?= ?(?:$|:|method|option|plan))|last resort|plan b|backup (?:plan|option)",
    local: "local(?:ly)?|(?:your )?own (?:computer|laptop|machine)|on your (?:computer|laptop|machine)",
    remote:
      "remotely|cloud(?: ?9)?|online|in (?:the|your|a) browser|colab|binder|codespaces?|gitpod|stackblitz|codesandbox|^aws$|repl\\.?it|virtual machines?|vm|virtualbox|vagrant",
    lookupPage:
      "(?:\\S+ )?discussions?(?: .*)?|(?:\\S+ )?(?:slides?|slide deck|glossary|cheat ?sheets?|references?)|releases|(?:.* )?(?:changelog|release notes)|(?:.* )?(?:instructor|teacher|coach|mentor|organi[sz]er|facilitator|helper)(?:e?s|'s|s')? (?:notes|guides?)|(?:notes |guide )?for (?:instructors|teachers|coaches|mentors|organi[sz]ers)|contribut(?:ing|ors|e)(?: guide\\w*)?|code of conduct|licen[cs]e|credits|acknowledge?ments|(?:further|additional|other|more) (?:reading|resources)|(?:how to )?(?:uninstall|upgrad|migrat(?:e|ing) (?:from|to) ).*",
  },
  es: {
    doing:
      "(?:instal|descarg|configur|cre|inici|ejecut|verific|clon|activ|prepar|agreg|registr|conect|comprob|comprueb|prueb)(?:a|ar|e|ando)|abr(?:e|ir)|añad(?:e|ir)|elige",
    aside:
      "contenidos?|índice|introducción|resumen|véase también|felicidades|felicitaciones|conclusión|créditos|disfruta.*",
    trouble: "solución de problemas",
    lookup: "(?:próximos|siguientes) pasos",
    upkeep: "desinstal|actualiz",
    optional: "opcional",
    otherwise: "o|alternativa(?:mente)?",
    way: "opción|método",
    choosing: "métodos|una? de l[oa]s siguientes",
    promises: "deberías? ver|verás",
    shows: "salida|devuelve|mostrará",
    types: "ejecut\\p{L}+|escrib\\p{L}+|comandos?",
    writes: "añad\\p{L}+|agreg\\p{L}+|peg(?:a|ue)",
    fault: "si .*error",
    runs: "(?:ejecuta|ejecute|escribe|escriba)(?: el comando)?",
    onward: "siguiente(?: paso)?|contin[uú]a(?:r)?(?: con)?",
    fallback: "métodos? alternativos?",
    local: "localmente",
    remote: "nube|máquina virtual",
    lookupPage: "glosario|diapositivas|referencias?",
  },
  pt: {
    doing:
      "(?:instal|baix|configur|cri|inici|execut|verific|clon|ativ|adicion|test)(?:a|ar|e|ando)|abr(?:a|ir)|verifique",
    aside: "sumário|introdução|resumo|parabéns|conclusão",
    trouble: "solução de problemas",
    lookup: "próximos passos",
    upkeep: "atualiz",
    optional: "opcional",
    otherwise: "ou",
    way: "opção",
    choosing: "uma? d[oa]s seguintes",
    promises: "deve(?:rá)? ver|verá",
    shows: "saída",
    types: "execut\\p{L}+|digit\\p{L}+|rode",
    writes: "adicion\\p{L}+|cole",
    fault: "se .*erro",
    runs: "(?:execute|digite|rode)(?: o comando)?",
    onward: "próxim[oa](?: passo)?",
    fallback: "métodos? alternativos?",
    local: "localmente",
    remote: "nuvem|máquina virtual",
    lookupPage: "glossário|referências?",
  },
  fr: {
    doing:
      "(?:install|télécharg|configur|cré|lanc|démarr|vérifi|clon|activ|ajout|test|prépar)(?:er|ez|e)|ouvr(?:ir|ez)",
    aside: "sommaire|table des matières|résumé|voir aussi|félicitations|remerciements",
    trouble: "dépannage",
    lookup: "(?:étapes suivantes|prochaines étapes)",
    upkeep: "désinstall|mise à jour|mettre à jour",
    optional: "facultati(?:f|ve)|optionnel(?:le)?",
    otherwise: "ou",
    way: "méthode",
    choosing: "méthodes|l'une? des",
    promises: "devr(?:iez|ais) (?:voir|obtenir)|verrez",
    shows: "sortie|affiche\\p{L}*",
    types: "exécut\\p{L}+|tape[zr]?|lancez|commandes?",
    writes: "ajout\\p{L}+|colle[zr]",
    fault: "si .*erreur",
    runs: "(?:exécutez?|tapez?|lancez?)(?: la commande)?",
    onward: "(?:étape |page )?suivante?",
    fallback: "méthodes? alternatives?",
    local: "localement",
    remote: "en ligne|machine virtuelle",
    lookupPage: "glossaire|diapositives|références?",
  },
  de: {
    // The verb comes last.
    doing:
      ".*(?:installieren|herunterladen|einrichten|konfigurieren|erstellen|starten|öffnen|prüfen|testen|klonen|aktivieren)|(?:installier|erstell|start|öffn)e",
    aside: "inhalt(?:sverzeichnis)?|einleitung|einführung|überblick|zusammenfassung|geschafft|fazit",
    trouble: "fehlerbehebung",
    lookup: "nächste schritte",
    upkeep: ".*(?:deinstall|aktualisier)",
    optional: "freiwillig",
    otherwise: "oder|alternativ",
    way: "variante|methode|möglichkeit",
    choosing: "methoden|eine[nr]? der folgenden",
    promises: "sollte\\p{L}* .*(?:sehen|erscheinen)",
    shows: "ausgabe",
    types: "ausführen|eingeben|führe|tippe|befehle?",
    writes: "füge|hinzufügen|einfügen",
    fault: "(?:wenn|falls) .*fehler",
    runs: "(?:führe|tippe)(?: den befehl)?",
    onward: "weiter(?: (?:zu[mr]?|mit))?|nächste[rs]?(?: schritt| seite)?",
    fallback: "alternative (?:methoden?|installation)",
    local: "lokal(?:e)?",
    remote: "virtuelle maschine",
    lookupPage: "glossar|folien|referenz",
  },
  ru: {
    doing: "установ\\p{L}+|скача\\p{L}+|настро\\p{L}+|созда\\p{L}+|запус\\p{L}+|провер\\p{L}+",
    aside: "содержание|введение|итоги|заключение|поздравляем",
    trouble: "(?:устранение|решение) (?:неполадок|проблем)",
    lookup: "что дальше",
    upkeep: "удалени|обновлени",
    optional: "необязательно|опционально",
    otherwise: "или",
    way: "вариант|способ",
    choosing: "способы|один из",
    promises: "увид\\p{L}+",
    shows: "вывод",
    types: "выполни\\p{L}*|введи\\p{L}*|команд\\p{L}+",
    writes: "добав\\p{L}+|встав\\p{L}+",
    fault: "если .*ошибк\\p{L}+",
    runs: "(?:выполните|введите)(?: команду)?",
    onward: "далее|следующ\\p{L}+(?: шаг)?",
    fallback: "альтернативны\\p{L}+ способ\\p{L}*",
    local: "локально",
    remote: "облак\\p{L}+|виртуальн\\p{L}+ машин\\p{L}+",
    lookupPage: "глоссарий|слайды|справочник",
  },
  "zh, ja": {
    doing:
      ".*(?:安装|安裝|下载|下載|配置|创建|建立|设置|設定|运行|启动|验证|インストール|ダウンロード|作成|起動|確認|セットアップ|準備|准备).*",
    aside: "目录|目錄|目次|简介|介绍|概述|概要|总结|参考|はじめに|まとめ|おわりに",
    trouble: "常见问题|故障排除|トラブルシューティング",
    lookup: "下一步|次のステップ",
    upkeep: ".*(?:卸载|升级|アンインストール|アップグレード)",
    optional: "可选|可選|任意|オプション",
    otherwise: "或者?|または",
    way: "方法|方式",
    choosing: "任选其一|いずれか",
    promises: "会看到|會看到|表示され",
    shows: "输出|輸出|出力",
    types: "运行|执行|输入|命令|実行|入力|コマンド",
    writes: "添加|粘贴|追加|追記",
    fault: "如果.*错误|エラーが",
    runs: "(?:运行|执行|输入|執行|輸入)(?:命令)?",
    onward: "下一[步页頁章节節]|次へ|次の(?:ページ|章|ステップ)へ?",
    fallback: "备[用选]方[法案]|代替(?:手段|方法)",
    local: "本地|本機|ローカル",
    remote: "云端|雲端|虚拟机|クラウド|仮想マシン",
    lookupPage: "术语表|用語集|スライド|リファレンス",
  },
  "ar, fa": {
    doing: "نصب|دانلود|ساخت|ایجاد|تنظیم|تثبيت|تنزيل|إنشاء|إعداد",
    aside: "مقدمه|خلاصه|فهرست|مقدمة|ملخص|المحتويات",
    trouble: "عیب.یابی|استكشاف الأخطاء",
    lookup: "مراحل بعدی|الخطوات التالية",
    upkeep: "حذف|إلغاء تثبيت|ترقية",
    optional: "اختیاری|اختياري",
    otherwise: "یا|أو",
    way: "روش|الطريقة|الخيار",
    choosing: "یکی از|إحدى",
    promises: "سترى|خواهید دید",
    shows: "خروجی|المخرجات",
    types: "اجرا|تایپ|دستور|الأمر|اكتب",
    writes: "اضافه|أضف",
    fault: "اگر .*خطا|إذا .*خطأ",
    runs: "نفذ|اكتب",
    onward: "بعدی|التالي",
    fallback: "روش جایگزین|طريقة بديلة",
    local: "محلی|محليًا",
    remote: "ماشین مجازی|السحابة",
    lookupPage: "واژه.نامه|مسرد",
  },
};

/** Chinese and Japanese have no spaces, so a word may start or end at any of their characters. */
const LETTER = "[a-zà-ɏа-я\\u0600-\\u06ff]";
const START = `(?<!${LETTER})`;
const END = `(?!${LETTER})`;

function pattern(keys: keyof Words | (keyof Words)[], before: string, after: string, flags = ""): () => RegExp {
  const sources = Object.values(LANGUAGES).flatMap((words) =>
    [keys].flat().map((key) => words[key].replaceAll("\\p{L}", LETTER)),
  );
  return once(() => new RegExp(`${before}(?:${sources.join("|")})${after}`, flags));
}

export const WORDS = {
  doing: pattern("doing", "^(?:how to |let'?s |first,? |now,? |then,? |next,? |please )?", END),
  aside: pattern(["aside", "trouble", "lookup"], "^", "$"),
  trouble: pattern("trouble", "^", "$"),
  lookup: pattern("lookup", "^", "$"),
  upkeep: pattern("upkeep", "^", ""),
  optional: pattern("optional", "(?:^|[(（[:–—-] ?)", END),
  otherwise: pattern("otherwise", "^", END),
  // "Option 1", or "Python option 1: conda"
  way: pattern("way", "(?:^| (?=\\S+ \\S+(?::|$| [-–—])))", ` ?#?(?:\\d|[a-e]|one|two|three|[一二三])${END}`),
  choosing: pattern("choosing", START, END),
  shows: pattern("shows", START, END, "g"),
  promises: pattern("promises", START, END, "g"),
  types: pattern("types", START, END, "g"),
  writes: pattern("writes", START, END, "g"),
  fault: pattern("fault", START, ""),
  // "Next: Install Git", or "go to the next section"; and "Continue with" before a link.
  opensOnward: pattern("onward", "^(?:(?:go to |on to )?the )?", "(?:$| ?[:：–—(-]| ?[^\\w\\s.]+$)"),
  leadsOnward: pattern("onward", START, "[\\s,:：>»→–—-]*$"),
  runsIt: pattern("runs", START, "[:：]?$"),
  // In Japanese the verb comes after.
  runsThat: once(() => /^(?:コマンド)?(?:を|と)(?:実行|入力)(?:し(?:ます|て|ましょう)|する。)/),
  outdated: once(() => /\b(legacy|deprecated|obsolete|outdated|archived)\b/),
  fallback: pattern("fallback", START, END),
  local: pattern("local", START, END),
  remote: pattern("remote", START, END),
  lookupPage: pattern("lookupPage", "^", "$"),
};

/** As the patterns expect it. */
export function plainly(text: string): string {
  return oneLine(text).toLowerCase().replaceAll("’", "'");
}
