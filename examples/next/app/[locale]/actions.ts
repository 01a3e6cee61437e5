'use server'

import { getI18n } from 't18n/next'

export async function reserve(_previous: string, form: FormData): Promise<string> {
  const { t } = await getI18n()
  return t.reserved(Number(form.get('count')))
}
