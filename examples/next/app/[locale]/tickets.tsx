'use client'

import { useActionState, useState } from 'react'
import { Trans, useI18n } from 't18n/react'
import { reserve } from './actions'

export function Tickets({ night, price }: { night: Date; price: number }) {
  const { t, l } = useI18n()
  const [count, setCount] = useState(1)
  const [answer, action] = useActionState(reserve, '')
  const total = l(count * price, 'currency', { currency: 'EUR' })
  return (
    <form action={action} className="card">
      <h2>{t.tickets.title()}</h2>
      <time dateTime={night.toISOString()}>
        {l(night, { dateStyle: 'long', timeStyle: 'short' })}
      </time>
      <div className="counter">
        <button
          type="button"
          aria-label={t.tickets.fewer()}
          disabled={count === 0}
          onClick={() => setCount(count - 1)}
        >
          −
        </button>
        <output>{t.tickets.count(count)}</output>
        <button type="button" aria-label={t.tickets.more()} onClick={() => setCount(count + 1)}>
          +
        </button>
      </div>
      <p className="total">
        <Trans of={t.tickets.total} values={{ price: total }} />
      </p>
      <button type="submit" name="count" value={count} disabled={count === 0}>
        {t.tickets.reserve()}
      </button>
      <p className="answer" aria-live="polite">
        {answer}
      </p>
    </form>
  )
}
