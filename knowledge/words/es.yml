doing:
  - each: [instal, descarg, configur, cre, inici, ejecut, verific, clon, activ, prepar, agreg, registr, conect,
      comprob, comprueb, prueb]
    in: …(a|ar|e|ando)
  - abr(e|ir)
  - añad(e|ir)
  - elige
aside: ["contenido[s]", índice, introducción, resumen, véase también, felicidades, felicitaciones, conclusión,
  créditos, disfruta*]
trouble: [solución de problemas]
lookup: [(próximos|siguientes) pasos]
upkeep: [desinstal, actualiz]
optional: [opcional]
otherwise: [o, "alternativa[mente]"]
way: [opción, método]
choosing: [métodos, "un[a] de l(o|a)s siguientes"]
promises: ["debería[s] ver", verás]
shows: [salida, devuelve, mostrará]
types: [ejecut<letters>, escrib<letters>, "comando[s]"]
writes: [añad<letters>, agreg<letters>, peg(a|ue)]
fault: [si *error]
runs: ["(ejecuta|ejecute|escribe|escriba)[ el comando]"]
onward: ["siguiente[ paso]", "contin(u|ú)a[r][ con]"]
fallback: ["método[s] alternativo[s]"]
local: [localmente]
remote: [nube, máquina virtual]
lookup_page: [glosario, diapositivas, "referencia[s]"]
sets_up: [instala<letters>]
installs: ["instala[r|ndo|ción|cion]"]
by_means_of: [con, usando]
email_column: ["correo[ electrónico]", dirección de correo electrónico]
name_column: ["nombre[ completo| y apellido[s]]"]
last_name_column: ["apellido[s]"]
