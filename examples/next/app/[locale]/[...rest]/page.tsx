import { notFound } from 'next/navigation'

// Without this page, a wrong path would get Next's own English "not found", outside the layout.
export default function Unknown() {
  notFound()
}
