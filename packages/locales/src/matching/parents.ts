/** The regions for which CLDR puts a regional standard between a locale and its language. */
const REGIONS_BY_PARENT: Record<string, string> = {
  'en-001':
    '150 AG AI AU BB BM BS BW BZ CC CK CM CX CY DG DM ER FJ FK FM GB GD GG GH GI GM GS GY HK ID ' +
    'IE IL IM IN IO JE JM KE KI KN KY LC LR LS MG MO MS MT MU MV MW MY NA NF NG NR NU NZ PG PK ' +
    'PN PW RW SB SC SD SG SH SL SS SX SZ TC TK TO TT TV TZ UG VC VG VU WS ZA ZM ZW',
  'en-150': 'AT BE CH CZ DE DK EE ES FI FR GE HU IT LT LV NL NO PL PT RO SE SI SK UA',
  'es-419': 'AR BO BR BZ CL CO CR CU DO EC GT HN JP MX NI PA PE PR PY SV US UY VE',
  'pt-PT': 'AO CH CV FR GQ GW LU MO MZ ST TL',
  'zh-Hant-HK': 'MO',
}

let parents: Map<string, string> | undefined

function allParents(): Map<string, string> {
  const all = new Map([
    ['nb', 'no'],
    ['nn', 'no'],
    ['hi-Latn', 'en-IN'],
    ['ht', 'fr-HT'],
    // As files and browsers spell zh-Hant-MO and zh-Hant-HK.
    ['zh-MO', 'zh-HK'],
  ])
  for (const [parent, regions] of Object.entries(REGIONS_BY_PARENT)) {
    const stem = parent.slice(0, parent.lastIndexOf('-'))
    for (const region of regions.split(' ')) all.set(`${stem}-${region}`, parent)
  }
  return all
}

/** The parents that CLDR names for a code, the nearest first: `en-150` and `en-001` for `en-AT`. */
export function cldrParents(code: string): string[] {
  parents ??= allParents()
  const parent = parents.get(code)
  return parent ? [parent, ...cldrParents(parent)] : []
}
