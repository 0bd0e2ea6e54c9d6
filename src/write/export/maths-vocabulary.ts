/**
 * The TeX that may go into a LaTeX export: those of Temml's names that only set mathematics.
 * Nothing belongs here that reads or writes a file, defines or builds a command, or changes how characters are read.
 */

function names(list: string): Set<string> {
  return new Set(list.trim().split(/\s+/));
}

export const harmlessSymbols: Set<string> = names(`
  AA AE Alpha And Angstrom Beta Bot Box Bumpeq Cap Chi Coloneqq Coppa Cup DH DJ Delta Diamond Doteq Downarrow Earth
  Epsilon Eta Finv Game Gamma H Im Iota Join Kappa Koppa L Lambda Leftarrow Leftrightarrow Lleftarrow Longleftarrow
  Longleftrightarrow Longrightarrow Lsh Mu NG Nand Nor Nu O OE Omega Omicron Otimes P Perp Phi Pi Psi QED Re Rho
  Rightarrow Rrightarrow Rsh S Sampi Sigma Sqcap Sqcup Stigma Subset Supset TH Tau Theta Uparrow Updownarrow Upsilon
  VDash Vdash Vee Vert Vvdash Wedge Xi Xor Zeta aa acute ae aleph allowbreak alpha amalg angle approx approxeq arceq
  ast astrosun asymp backcong backdprime backepsilon backprime backsim backsimeq backslash backtrprime ballotx bar
  barcap barcup barvee barwedge because beta beth between bigcap bigcirc bigcup bigcupdot bigcupplus bigdoublevee
  bigdoublewedge bigodot bigoplus bigotimes bigsqcap bigsqcup bigstar bigtimes bigtriangledown bigtriangleup biguplus
  bigvee bigwedge blackhourglass blacklozenge blacksquare blacktriangle blacktriangledown blacktriangleleft
  blacktriangleright bot bowtie boxast boxbox boxcircle boxdot boxminus boxplus boxslash boxtimes breve bullet bumpeq
  c cap capbarcup capdot capovercup cdot cdotp cdots cent check checkmark chi circ circeq circlearrowleft
  circlearrowright circledR circledS circledast circledcirc circleddash circledequal circledparallel circledvert
  circlehbar closedvarcap closedvarcup clubsuit coloneqq complement concavediamond concavediamondtickleft
  concavediamondtickright cong coppa coprod copyright cup cupovercap curlyeqprec curlyeqsucc curlyvee curlywedge
  curvearrowleft curvearrowright dag dagger daleth dashleftarrow dashrightarrow dashv dblcolon ddag ddagger ddddot
  dddot ddot ddots degree delta dh diagdown diagup diameter diamond diamondsuit digamma div divideontimes dj dot doteq
  doteqdot dotminus dotplus dotsc dotso doublebarvee doublebarwedge doublecap doublecup downarrow downdownarrows
  downharpoonleft downharpoonright dprime ell emptyset epsilon eqcirc eqcolon eqdef eqeq eqeqeq eqqcolon eqsim
  eqslantgtr eqslantless equal equiv eta eth euro exists fallingdotseq female fint flat forall frown fullouterjoin
  gamma ge geq geqq geqslant gets gg ggg gggtr gimel gnapprox gneq gneqq gnsim grave gt gtrapprox gtrdot gtreqless
  gtreqqless gtrless gtrsim gvertneqq hat hbar heartsuit hookleftarrow hookrightarrow hourglass hslash i iddots iiiint
  iiint iint imageof imath in infty int intBar intbar intcap intclockwise intcup intercal interleave intlarhk intop
  intx invlazys iota j jmath kappa koppa l lAngle lBrace lVert lambda land langle lbrace lbrack lceil ldotp ldots le
  leadsto leftarrow leftarrowtail leftharpoondown leftharpoonup leftleftarrows leftmoon leftouterjoin leftrightarrow
  leftrightarrows leftrightharpoons leftrightsquigarrow leftthreetimes leq leqq leqslant lessapprox lessdot lesseqgtr
  lesseqqgtr lessgtr lesssim lfloor lgroup lhd lightning ll llangle llbracket llcorner lll llless llparenthesis
  lmoustache lnapprox lneq lneqq lnot lnsim longleftarrow longleftrightarrow longmapsto longrightarrow looparrowleft
  looparrowright lor lozenge lozengeminus lparen lrcorner lt ltimes lvert lvertneqq male maltese mapsfrom mapsto
  mathellipsis mathring mathsterling measeq measuredangle mho mid minusdot minusfdots minusrdots models mp mu multimap
  nLeftarrow nLeftrightarrow nRightarrow nVDash nVdash nabla natural ncong ne nearrow neg neq nexists ng ngeq ngeqq
  ngeqslant ngtr ni nleftarrow nleftrightarrow nleq nleqq nleqslant nless nmid nobreak nobreakspace notin notni
  nparallel nprec npreceq nrightarrow nshortmid nshortparallel nsim nsubset nsubseteq nsubseteqq nsucc nsucceq nsupset
  nsupseteq nsupseteqq ntriangleleft ntrianglelefteq ntriangleright ntrianglerighteq nu nvDash nvdash nwarrow o obar
  obslash oc odiv odot oe ogreaterthan oiiint oiint oint olessthan omega omicron ominus operp oplus origof oslash
  otimes otimeshat owns parallel partial permil perp phi pi pitchfork pm pointint pounds prec precapprox preccurlyeq
  preceq precnapprox precneqq precnsim precsim prime prod propto psi qprime questeq r rAngle rBrace rVert rangle
  rbrace rbrack rceil restriction rfloor rgroup rhd rho rightarrow rightarrowtail rightharpoondown rightharpoonup
  rightleftarrows rightleftharpoons rightmoon rightouterjoin rightrightarrows rightsquigarrow rightthreetimes
  risingdotseq rmoustache rparen rppolint rrangle rrbracket rrparenthesis rtimes rvert sampi scpolint searrow setminus
  sharp shift shneg shortmid shortparallel shpos shuffle sigma sim simeq smallfrown smallint smallsetminus smallsmile
  smashtimes smile smiley space spadesuit sphericalangle sqcap sqcup sqint sqsubset sqsubseteq sqsupset sqsupseteq
  square ss sslash star stareq stigma strictfi strictif subset subseteq subseteqq subsetneq subsetneqq succ succapprox
  succcurlyeq succeq succnapprox succneqq succnsim succsim sum sun supset supseteq supseteqq supsetneq supsetneqq
  swarrow tau textasciicircum textasciitilde textbackslash textbar textbardbl textbraceleft textbraceright textbullet
  textcopyright textdagger textdaggerdbl textdegree textdollar textellipsis textemdash textendash texteuro textgreater
  textless textquotedblleft textquotedblright textquoteleft textquoteright textregistered textsterling textunderscore
  textvisiblespace th therefore theta thickapprox thicksim threedotcolon tilde times to top triangle triangledown
  triangleleft trianglelefteq triangleminus triangleplus triangleq triangleright trianglerighteq triangletimes trprime
  twocaps twocups twoheadleftarrow twoheadrightarrow typecolon u ulcorner unlhd unrhd uparrow updownarrow
  upharpoonleft upharpoonright uplus upsilon upuparrows urcorner v vDash varDelta varGamma varLambda varOmega varPhi
  varPi varPsi varSigma varTheta varUpsilon varXi varclubsuit varcoppa vardiamondsuit varepsilon varheartsuit varkappa
  varnothing varointclockwise varphi varpi varpropto varrho varsigma varspadesuit varsubsetneq varsubsetneqq
  varsupsetneq varsupsetneqq vartheta vartriangle vartriangleleft vartriangleright varvdots vdash vec vee veebar
  veedot veedoublebar veeeq veeonvee vert wedge wedgebar wedgedot wedgedoublebar wedgeonwedge wedgeq
  whitesquaretickleft whitesquaretickright wn wp wr xi yen zeta
`);

/** Operators, accents, fonts, spaces and layouts. */
export const harmlessCommands: Set<string> = names(`
  Bbb Bbbk Big Bigg Biggl Biggm Biggr Bigl Bigm Bigr Bqty Bra Braket Colonapprox Coloneq Colonsim Complex Dagger Darr
  Eqcolon Eqqcolon Harr Huge Ket LARGE LaTeX Large Larr Lrarr N Overrightarrow PV Pr R Rarr Reals Relbar Res Set TeX
  Tiny Tr Uarr Z above abs absolutevalue acomm alef alefsym angl angln anticommutator arccos arcctg arcsin arctan
  arctg arg argmax argmin atop bcancel bf big bigg biggl biggm biggr bigl bigm bigr binom bm bmod bold boldsymbol
  bordermatrix boxed bqty bra brace brack braket bull cal cancel cancelto ce centerdot cfrac ch chemequilibrium choose
  clap clubs cnums coh colon colonapprox coloncolon coloncolonapprox coloncolonequals coloncolonminus coloncolonsim
  coloneq colonequals colonminus colonsim color colorbox comm commutator cos cosec cosh cot cotg coth cp cr cross
  crossproduct csc ctg cth curl d dArr darr dbinom dd deg derivative det dfrac diamonds differential dim displaystyle
  divergence dotproduct dots dotsb dotsi dotsm dotsx dv dyad emph empty enskip enspace eqleftharpoondown eqref
  eqrightharpoonup equalscolon equalscoloncolon equilibriumLeft equilibriumRight erf ev eval evaluated exist exp
  expectationvalue expval fbox fcolorbox fdv footnotesize frac frak functionalderivative gcd genfrac grad gradient
  hArr harr hbox hdashline hearts hline hom hphantom hskip hspace huge idotsint iff image impliedby implies incoh inf
  infin injlim innerproduct invamp isin it ker kern ket ketbra lArr lang laplacian large larr left leftmodels lg lim
  liminf limits limsup llap ln log longdiv longleftharpoondown longrightharpoonup lower lq lrArr lrarr mathbb mathbf
  mathbin mathcal mathchoice mathclap mathclose mathfrak mathinner mathit mathllap mathnormal mathop mathopen mathord
  mathpunct mathrel mathrlap mathrm mathscr mathsf mathsfit mathstrut mathtt matrix matrixel matrixelement max
  medspace mel mesomerism middle min minuscolon minuscoloncolon mkern mod mskip multimapboth multimapinv natnums
  negmedspace negthickspace negthinspace newline nolimits nonumber norm normalsize not notag odv op operatorname
  operatornamewithlimits order ordinarycolon outerproduct over overbrace overbracket overgroup overleftarrow
  overleftharpoon overleftrightarrow overline overparen overrightarrow overrightharpoon overset parr partialderivative
  pb pdv phantom phase plim plusmn pmb pmod pod poissonbracket pqty prescript principalvalue projlim pu pv qall qand
  qas qassume qc qcc qcomma qelse qeven qfor qgiven qif qin qinteger qlet qodd qor qotherwise qq qqtext qquad qsince
  qthen qty quad quantity qunless qusing rArr raise raisebox rang rank rarr ratio real reals ref reflectbox relax
  relbar right rlap rm rq rule scoh scriptscriptstyle scriptsize scriptstyle sdot sec sect set sf sfrac sgn sh sideset
  sin sincoh sinh sixptsize small smash sout spades sqrt stackrel standardstate sub sube substack sup supe surd t tag
  tan tanh tbinom text textbf textcircled textcolor textit textmd textnormal textrm textsc textsf textstyle texttt
  textup tfrac tg thetasym thickspace thinspace tiny tr tripleDash tripleDashBetweenDoubleLine
  tripleDashOverDoubleLine tripleDashOverLine tt uArr uarr underbar underbrace underbracket undergroup underleftarrow
  underleftrightarrow underline underparen underrightarrow underset upalpha upand upbeta upchi updelta upepsilon upeta
  upgamma upiota upkappa uplambda upmu upnu upomega upomicron upphi uppi uppsi uprho upsigma uptau uptheta upupsilon
  upxi upzeta utilde va var variation varinjlim varliminf varlimsup varprojlim vb vcentcolon vcenter vdot vdots
  vectorarrow vectorbold vectorunit vphantom vqty vu weierp widecheck widehat wideparen widetilde with xLeftarrow
  xLeftrightarrow xRightarrow xcancel xhookleftarrow xhookrightarrow xleftarrow xleftharpoondown xleftharpoonup
  xleftrightarrow xleftrightharpoons xlongequal xmapsto xrightarrow xrightharpoondown xrightharpoonup
  xrightleftharpoons xtofrom xtwoheadleftarrow xtwoheadrightarrow yields yieldsLeft yieldsLeftRight
`);

export const harmlessEnvironments: Set<string> = names(`
  Bmatrix Bmatrix* CD Vmatrix Vmatrix* align align* alignat alignat* aligned alignedat array
  bmatrix bmatrix* bordermatrix cases darray dcases drcases equation equation* gather gather* gathered matrix matrix*
  multline multline* pmatrix pmatrix* rcases smallmatrix split subarray vmatrix vmatrix*
`);
